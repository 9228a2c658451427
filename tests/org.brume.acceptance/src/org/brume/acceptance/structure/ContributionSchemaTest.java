package org.brume.acceptance.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The build does not hold plugin.xml to the extension points' schemas, so this test does. */
class ContributionSchemaTest {
    private static final String API = "org.brume.api.";
    private static final Path SCHEMAS = Product.CHECKOUT.resolve("bundles/org.brume.api/schema");

    @Test
    void everyContributionFitsItsSchema() {
        List<Element> extensions = Bundles.folders().stream()
                .map(folder -> folder.resolve("plugin.xml"))
                .filter(Files::exists)
                .flatMap(file -> descendants(parse(file), "extension"))
                .filter(extension -> extension.getAttribute("point").startsWith(API))
                .toList();

        assertFalse(extensions.isEmpty());
        assertEquals(
                List.of(),
                extensions.stream()
                        .flatMap(extension -> faults(extension).stream())
                        .toList());
    }

    @Test
    void missingAndUnknownPartsAreFound() {
        String xml = """
                <extension point="org.brume.api.mappingFunctions">
                  <mappingFunction id="flat" label="Flat" class="Flat">
                    <parameter name="a" type="number" default="1" help="A." units="m"/>
                  </mappingFunction>
                  <estimator id="lost"/>
                </extension>""";

        assertEquals(
                List.of(
                        "mappingFunction flat lacks reference",
                        "parameter a has the unknown units",
                        "estimator lost is unknown"),
                faults(parse(Folders.newFile("plugin.xml", xml.getBytes(StandardCharsets.UTF_8)))));
    }

    private static List<String> faults(Element extension) {
        Map<String, Element> declarations =
                declarations(extension.getAttribute("point").substring(API.length()) + ".exsd");
        List<String> faults = new ArrayList<>();
        for (Element element : descendants(extension, "*").toList()) {
            String name = element.getTagName() + " " + element.getAttribute("id") + element.getAttribute("name");
            Element declaration = declarations.get(element.getTagName());
            if (declaration == null) {
                faults.add(name + " is unknown");
                continue;
            }
            Set<String> unknown = IntStream.range(0, element.getAttributes().getLength())
                    .mapToObj(i -> element.getAttributes().item(i).getNodeName())
                    .collect(Collectors.toCollection(TreeSet::new));
            for (Element attribute : descendants(declaration, "attribute").toList()) {
                String key = attribute.getAttribute("name");
                if (!unknown.remove(key) && attribute.getAttribute("use").equals("required")) {
                    faults.add(name + " lacks " + key);
                }
            }
            unknown.forEach(key -> faults.add(name + " has the unknown " + key));
        }
        return faults;
    }

    /** The elements that a schema and its includes declare, by name. */
    private static Map<String, Element> declarations(String file) {
        Element schema = parse(SCHEMAS.resolve(file));
        Map<String, Element> declarations = new HashMap<>();
        descendants(schema, "include")
                .forEach(include -> declarations.putAll(declarations(include.getAttribute("schemaLocation"))));
        descendants(schema, "element")
                .filter(element -> element.hasAttribute("name"))
                .forEach(element -> declarations.put(element.getAttribute("name"), element));
        return declarations;
    }

    private static Stream<Element> descendants(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private static Element parse(Path file) {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(file + " cannot be read", e);
        }
    }
}
