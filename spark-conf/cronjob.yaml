# Reassesses on the first of each month. The pod only submits; kubernetes.conf describes the run.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: heatshed
spec:
  schedule: "0 3 1 * *"
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      # A second try resumes from the stages that the first one finished.
      backoffLimit: 1
      template:
        spec:
          serviceAccountName: spark
          restartPolicy: Never
          containers:
            - name: submit
              image: heatshed:0.1.0
              command:
                - /opt/spark/bin/spark-submit
                - --properties-file
                - /opt/heatshed/kubernetes.conf
                - local:///opt/heatshed/heatshed-job.jar
                - assess
                - /heat/study/study.yaml
                - --out
                - /heat/results
                - --dated
