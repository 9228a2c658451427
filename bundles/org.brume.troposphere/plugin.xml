<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.brume.api.mappingFunctions">
    <mappingFunction id="cosecant" label="1/cos z" class="org.brume.troposphere.CosecantMappingFunction"
        reference="Flat layers; see Fuhrmann et al. (2010), KIT Scientific Reports 7561"/>
    <mappingFunction id="marini" label="Marini's continued fraction" class="org.brume.troposphere.MariniMappingFunction"
        reference="Marini (1972), Radio Science 7(2), 223-231">
      <parameter name="a" type="number" default="0.0012465397" min="0" max="0.01"
          help="First hydrostatic coefficient; the defaults are Niell's means at 45 degrees of latitude."/>
      <parameter name="b" type="number" default="0.0029288445" min="0" max="0.1"
          help="Second hydrostatic coefficient."/>
      <parameter name="c" type="number" default="0.063721774" min="0" max="1" help="Third hydrostatic coefficient."/>
      <parameter name="wetA" type="number" default="0.00058118019" min="0" max="0.01" help="First wet coefficient."/>
      <parameter name="wetB" type="number" default="0.0014572752" min="0" max="0.1" help="Second wet coefficient."/>
      <parameter name="wetC" type="number" default="0.043908931" min="0" max="1" help="Third wet coefficient."/>
    </mappingFunction>
    <mappingFunction id="herring" label="Herring (MTT)" class="org.brume.troposphere.HerringMappingFunction"
        reference="Herring (1992), Netherlands Geodetic Commission, Publications on Geodesy 36, 157-164"/>
    <mappingFunction id="niell" label="Niell (NMF)" class="org.brume.troposphere.NiellMappingFunction"
        reference="Niell (1996), Journal of Geophysical Research 101(B2), 3227-3246"/>
    <mappingFunction id="gmf" label="Global Mapping Function" class="org.brume.troposphere.GlobalMappingFunction"
        reference="Böhm, Niell, Tregoning and Schuh (2006), Geophysical Research Letters 33, L07304"/>
    <mappingFunction id="gpt2" label="GPT2, from its grid" class="org.brume.troposphere.Gpt2MappingFunction"
        reference="Lagler, Schindelegger, Böhm, Krásná and Nilsson (2013), Geophysical Research Letters 40(6)"/>
    <mappingFunction id="gpt3" label="GPT3, from its grid" class="org.brume.troposphere.Gpt3MappingFunction"
        reference="Landskron and Böhm (2018), Journal of Geodesy 92(4), 349-360"/>
    <mappingFunction id="vmf1" label="VMF1, from the day's grids" class="org.brume.troposphere.Vmf1MappingFunction"
        reference="Böhm, Werl and Schuh (2006), Journal of Geophysical Research 111, B02406"/>
    <mappingFunction id="vmf3" label="VMF3, from the day's grids" class="org.brume.troposphere.Vmf3MappingFunction"
        reference="Landskron and Böhm (2018), Journal of Geodesy 92(4), 349-360"/>
  </extension>
  <extension point="org.brume.api.zenithModels">
    <zenithModel id="saastamoinen" label="Saastamoinen" class="org.brume.troposphere.Saastamoinen"
        reference="Saastamoinen (1972), Geophysical Monograph 15, 247-251; IERS Conventions (2010), section 9.2">
      <parameter name="form" type="choice" default="hydrostatic" choices="hydrostatic,dry,dry-unscaled"
          help="The hydrostatic delay of the IERS, or that of dry air alone, with or without the gravity correction."/>
    </zenithModel>
    <zenithModel id="hopfield" label="Hopfield" class="org.brume.troposphere.Hopfield"
        reference="Hopfield (1969), Journal of Geophysical Research 74(18), 4487-4499"/>
  </extension>
</plugin>
