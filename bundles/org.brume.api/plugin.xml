<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="mappingFunctions" name="Mapping Functions" schema="schema/mappingFunctions.exsd"/>
  <extension-point id="zenithModels" name="Zenith Models" schema="schema/zenithModels.exsd"/>
  <extension-point id="estimators" name="Estimators" schema="schema/estimators.exsd"/>
  <extension-point id="meteoSources" name="Weather Sources" schema="schema/meteoSources.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
</plugin>
