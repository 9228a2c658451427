<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:brume:strategy:1" class="org.brume.model.strategy.StrategyPackage" genModel="model/strategy.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="brume" class="org.brume.model.file.StrategyResourceFactory"/>
    <parser type="campaign" class="org.brume.model.file.CampaignResourceFactory"/>
  </extension>
</plugin>
