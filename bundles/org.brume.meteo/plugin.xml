<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.brume.api.meteoSources">
    <meteoSource id="standard" label="Standard atmosphere" class="org.brume.meteo.StandardAtmosphere"
        reference="Berg (1948), Allgemeine Meteorologie">
      <parameter name="pressure" type="number" default="1013.25" unit="hPa" min="850" max="1100"
          help="The pressure at sea level."/>
      <parameter name="temperature" type="number" default="18" unit="°C" min="-60" max="60"
          help="The temperature at sea level."/>
      <parameter name="humidity" type="number" default="50" unit="%" min="0" max="100"
          help="The relative humidity at sea level."/>
    </meteoSource>
    <meteoSource id="gpt" label="GPT climatology, with 50 % humidity" class="org.brume.meteo.GptSource"
        reference="Böhm, Heinkelmann and Schuh (2007), Journal of Geodesy 81(10), 679-683"/>
    <meteoSource id="gpt2" label="GPT2 climatology, from its grid" class="org.brume.meteo.Gpt2Source"
        reference="Lagler, Schindelegger, Böhm, Krásná and Nilsson (2013), Geophysical Research Letters 40(6)"/>
    <meteoSource id="gpt3" label="GPT3 climatology, from its grid" class="org.brume.meteo.Gpt3Source"
        reference="Landskron and Böhm (2018), Journal of Geodesy 92(4), 349-360"/>
    <meteoSource id="vmf" label="Weather analysis in the VMF3 or VMF1 grids" class="org.brume.meteo.VmfSource"
        reference="Kouba (2008), Journal of Geodesy 82(4), 193-205">
      <parameter name="localTemperature" type="boolean" default="true"
          help="Move the pressure in height with the station's usual temperature, not with Kouba's 15 degrees."/>
    </meteoSource>
    <meteoSource id="rinex" label="RINEX meteorological files" class="org.brume.meteo.RinexSource"
        reference="Gurtner and Estey (2007), RINEX: The Receiver Independent Exchange Format, version 2.11">
      <parameter name="maximumGap" type="number" default="120" unit="min" min="0" max="1440"
          help="The longest gap between records that is interpolated across."/>
      <parameter name="hold" type="number" default="30" unit="min" min="0" max="360"
          help="How long a record stands in before the first, after the last, and at the edges of a longer gap."/>
      <parameter name="stuckAfter" type="number" default="12" unit="h" min="1" max="100"
          help="A barometer or thermometer that shows one value for this long counts as stuck and is left out."/>
      <parameter name="heightBelowAntenna" type="text" default="unset"
          help="How many metres the barometer lies below the antenna (negative above); unset asks the file."/>
    </meteoSource>
  </extension>
</plugin>
