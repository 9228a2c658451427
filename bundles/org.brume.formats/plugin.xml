<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.brume.api.exporters">
    <exporter id="csv" label="Result tables: zenith.csv, slants.csv, clock.csv and arcs.csv" reference="RFC 4180"
        class="org.brume.formats.csv.CsvExporter"/>
  </extension>
</plugin>
