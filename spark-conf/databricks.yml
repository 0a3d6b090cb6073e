# A Databricks bundle that reassesses on the first of each month: databricks bundle deploy
bundle:
  name: heatshed

variables:
  volume:
    description: The volume that holds the job jar.
    default: /Volumes/main/heat/heatshed
  folder:
    description: The cloud URI of the study and the results, for which the cluster has credentials. Not a volume.
  node_type:
    description: A machine with 4 cores and 16 GB or more, in the cloud's own name.

resources:
  jobs:
    reassess:
      name: Heatshed reassessment
      max_concurrent_runs: 1
      schedule:
        quartz_cron_expression: "0 0 3 1 * ?"
        timezone_id: UTC
      tasks:
        - task_key: assess
          # A second try resumes from the stages that the first one finished.
          max_retries: 1
          libraries:
            - jar: ${var.volume}/heatshed-job-spark-3.5.jar
          spark_jar_task:
            main_class_name: org.heatshed.cli.Main
            parameters: [assess, "${var.folder}/study/study.yaml", --out, "${var.folder}/results", --dated]
          new_cluster:
            # 16.4 LTS is Spark 3.5. For 17.3 LTS, which is Spark 4.0, see docs/spark.md.
            spark_version: 16.4.x-scala2.12
            # Only dedicated compute gives a job the SparkContext.
            data_security_mode: SINGLE_USER
            node_type_id: ${var.node_type}
            num_workers: 2
            spark_conf:
              spark.driver.maxResultSize: 3g
              spark.sql.shuffle.partitions: "8"
            spark_env_vars:
              JNAME: zulu17-ca-amd64
