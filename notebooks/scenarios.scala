// Databricks notebook source
// MAGIC %md
// MAGIC # Scenarios
// MAGIC Solves a study under other assumptions, side by side, on the same clusters and routes.
// MAGIC
// MAGIC Attach dedicated compute that has the job jar as a library; docs/spark.md has the steps.

// COMMAND ----------

import org.heatshed.api.Heatshed

dbutils.widgets.text("study", "s3a://my-bucket/heat/study/study.yaml")
dbutils.widgets.text("out", "s3a://my-bucket/heat/results/scenarios")
val study = dbutils.widgets.get("study")
val out = dbutils.widgets.get("out")

// COMMAND ----------

val results = Heatshed
  .on(spark)
  .set("scenarios", "{dear_carbon: {policy.co2_price_eur_t: 150}, dear_money: {finance.discount_rate: 0.07}}")
  .set("sensitivity.run", "false") // true adds a sweep over prices, discount rate, demand and connection rate
  .run("assess", study, "--out", out)

// COMMAND ----------

display(results.table("scenarios").select("name", "district_heat_mwh", "annual_saving_eur", "investment_eur", "co2_saved_t"))

// COMMAND ----------

// MAGIC %md
// MAGIC The clusters whose connection depends on the scenario.

// COMMAND ----------

display(results.table("robustness").drop("geometry").where("scenarios_connected BETWEEN 1 AND scenarios - 1"))
