// Databricks notebook source
// MAGIC %md
// MAGIC # A national assessment
// MAGIC Checks a study, assesses it, and shows where district heating pays.
// MAGIC
// MAGIC Attach dedicated compute that has the job jar as a library; docs/spark.md has the steps.

// COMMAND ----------

import org.heatshed.api.Heatshed

dbutils.widgets.text("study", "s3a://my-bucket/heat/study/study.yaml")
dbutils.widgets.text("out", "s3a://my-bucket/heat/results/national")
val study = dbutils.widgets.get("study")
val out = dbutils.widgets.get("out")

// COMMAND ----------

// MAGIC %md
// MAGIC Check the inputs first. To take one from a DataFrame, add `.input("areas", spark.table("main.heat.areas"))`.

// COMMAND ----------

val heatshed = Heatshed.on(spark)
println(heatshed.run("check", study).text)

// COMMAND ----------

val results = heatshed.run("assess", study, "--out", out)
println(results.text)

// COMMAND ----------

// MAGIC %md
// MAGIC The municipalities with the most district heat, and what supplies it. The map is report.html in the result folder.

// COMMAND ----------

display(results.table("municipalities").drop("geometry").orderBy(org.apache.spark.sql.functions.desc("district_heat_mwh")))

// COMMAND ----------

display(results.table("supply").drop("geometry"))

// COMMAND ----------

// MAGIC %md
// MAGIC Rows that were dropped or repaired.

// COMMAND ----------

display(results.problems.groupBy("file", "code").sum("heat_mwh"))
