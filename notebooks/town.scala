// Databricks notebook source
// MAGIC %md
// MAGIC # One town
// MAGIC Routes and sizes the street pipes of one municipality, for a study that has buildings and roads.
// MAGIC
// MAGIC Attach dedicated compute that has the job jar as a library; docs/spark.md has the steps.

// COMMAND ----------

import org.heatshed.api.Heatshed

dbutils.widgets.text("study", "s3a://my-bucket/heat/study/study.yaml")
dbutils.widgets.text("out", "s3a://my-bucket/heat/results/town")
dbutils.widgets.text("municipality", "")
val study = dbutils.widgets.get("study")
val out = dbutils.widgets.get("out")
val municipality = dbutils.widgets.get("municipality")

// COMMAND ----------

// MAGIC %md
// MAGIC Assess the whole study. The stages are stored, so a later run for another town is quick.

// COMMAND ----------

import org.apache.spark.sql.functions.{col, sum}

val results = Heatshed.on(spark).set("scenarios", "{}").set("sensitivity.run", "false").run("assess", study, "--out", out)
val clusters = results.table("clusters").where(col("municipality") === municipality)
require(!clusters.isEmpty, s"No cluster lies in '$municipality'. Check the name in the table municipalities.")

// COMMAND ----------

// MAGIC %md
// MAGIC Its clusters, with the reason for each decision.

// COMMAND ----------

display(clusters.drop("geometry"))

// COMMAND ----------

// MAGIC %md
// MAGIC Its pipes by size.

// COMMAND ----------

val pipes = results.table("pipes").join(clusters.select(col("id").as("cluster")), "cluster")
display(pipes.groupBy("kind", "dn").agg(sum("length_m").as("length_m"), sum("investment_eur").as("investment_eur")).orderBy("kind", "dn"))
