# Databricks notebook source
# MAGIC %md
# MAGIC # A national assessment, from Python
# MAGIC Checks a study, assesses it, and shows where district heating pays.
# MAGIC
# MAGIC Attach dedicated compute that has the job jar as a library; docs/spark.md has the steps.
# MAGIC
# MAGIC **This notebook has not been run**, on Databricks or in PySpark. The tests make its calls through Py4J's Java side.

# COMMAND ----------

from pyspark.sql import DataFrame

dbutils.widgets.text("study", "s3a://my-bucket/heat/study/study.yaml")
dbutils.widgets.text("out", "s3a://my-bucket/heat/results/national")
study = dbutils.widgets.get("study")
out = dbutils.widgets.get("out")

# COMMAND ----------

# MAGIC %md
# MAGIC Check the inputs first. A command's arguments are one list of strings. To take an input from a DataFrame, add
# MAGIC `.input("areas", spark.table("main.heat.areas")._jdf)`; to override a key, `.set("finance.discount_rate", "0.05")`.
# MAGIC Credentials set with `spark.conf.set` apply to all files.

# COMMAND ----------

heatshed = spark._jvm.org.heatshed.api.Heatshed.on(spark._jsparkSession)
print(heatshed.run(["check", study]).text())

# COMMAND ----------

results = heatshed.run(["assess", study, "--out", out])
print(results.text())

# COMMAND ----------

# MAGIC %md
# MAGIC The municipalities with the most district heat, and what supplies it. The map is report.html in the result folder.

# COMMAND ----------

municipalities = DataFrame(results.table("municipalities"), spark)
display(municipalities.drop("geometry").orderBy("district_heat_mwh", ascending=False))

# COMMAND ----------

display(DataFrame(results.table("supply"), spark).drop("geometry"))

# COMMAND ----------

# MAGIC %md
# MAGIC Rows that were dropped or repaired.

# COMMAND ----------

display(DataFrame(results.problems(), spark).groupBy("file", "code").sum("heat_mwh"))
