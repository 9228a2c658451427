package org.brume.engine.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.brume.api.Exporter;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.model.value.Domain;
import org.brume.model.value.Numbers;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionsTest {
    private static final ExtensionPoint<Exporter> POINT = ExtensionPoint.EXPORTERS;
    private static final String COMPLETE = "label='L' reference='R' class='java.lang.Object'";

    private final Object token = new Object();
    private final IExtensionRegistry registry =
            RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);

    @BeforeEach
    void declarePoint() {
        install("org.brume.api", "<extension-point id='exporters' name='Exporters'/>");
    }

    @AfterEach
    void stopRegistry() {
        registry.stop(token);
    }

    @Test
    void readsADeclaration() {
        contribute(
                "org.good",
                "<exporter id='tro' " + COMPLETE
                        + "><parameter name='step' type='integer' default='05' min='1' max='60'"
                        + " unit='min' help='H.'/>"
                        + "<parameter name='style' type='choice' choices='old, new' default='new' help='H.'/>"
                        + "</exporter>");
        Contribution<Exporter> tro = Extensions.from(registry).require(POINT, "TRO");
        assertEquals(
                List.of("tro", "L", "R", "org.good"), List.of(tro.id(), tro.label(), tro.reference(), tro.bundle()));
        assertEquals(
                List.of(
                        new Parameter("step", new Numbers(true, 1, false, 60, "min"), "5", "H."),
                        new Parameter("style", new Domain.OneOf(List.of("old", "new")), "new", "H.")),
                tro.parameters());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <exporter id='x' label='L' class='C'/>                   | lacks the attribute reference
            <exporter id='x' label='L' reference='R'/>               | lacks the attribute class
            <exporter id='x.y' label='L' reference='R' class='C'/>   | letters, digits and hyphens
            <estimator id='x' label='L' reference='R' class='C'/>    | where <exporter> belongs
            """)
    void namesABrokenContribution(String element, String words) {
        assertLeftOut(element, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name='a' type='number'                            | has no default
            name='a' type='real' default='1'                  | unknown type real
            name='a' type='number' default='1' min='2'        | out of range
            name='a' type='number' default='1' max='NaN'      | not a number
            name='a' type='number' default='1' minimum='0'    | unknown attribute minimum
            name='a' type='choice' default='b'                | lacks the attribute choices
            name='a.b' type='text' default=''                 | letters and digits
            """)
    void namesABrokenParameter(String attributes, String words) {
        assertLeftOut("<exporter id='x' " + COMPLETE + "><parameter help='H.' " + attributes + "/></exporter>", words);
    }

    @Test
    void neitherOfTwoWithOneIdIsUsed() {
        contribute("org.second", "<exporter id='CSV' " + COMPLETE + "/><exporter id='tro' " + COMPLETE + "/>");
        contribute("org.first", "<exporter id='csv' " + COMPLETE + "/>");
        Extensions extensions = Extensions.from(registry);
        assertEquals(List.of("tro"), extensions.ids(POINT));
        Problem problem = assertThrows(ProblemException.class, () -> extensions.require(POINT, "csv"))
                .problem();
        assertTrue(problem.cause().endsWith("org.first and by org.second"), problem.cause());
        assertEquals(List.of(problem), extensions.problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"java.lang.Object", "org.bad.Missing"})
    void anUnusableClassNamesItsBundleOnFirstUse(String name) {
        contribute("org.bad", "<exporter id='x' label='L' reference='R' class='" + name + "'/>");
        Contribution<Exporter> contribution = Extensions.from(registry).require(POINT, "x");
        String message =
                assertThrows(ProblemException.class, contribution::instance).getMessage();
        assertTrue(message.contains("the bundle org.bad") && message.contains(name), message);
        assertEquals(
                message,
                assertThrows(ProblemException.class, contribution::instance).getMessage());
    }

    @Test
    void allThreadsShareOneInstanceMadeOnFirstUse() {
        AtomicInteger made = new AtomicInteger();
        Exporter exporter = (result, folder, context) -> {};
        Extensions extensions = new Extensions(List.of(new Contribution<>(POINT, "x", "L", "R", "b", List.of(), () -> {
            made.incrementAndGet();
            return exporter;
        })));
        assertEquals(extensions.contributions(POINT), List.of(extensions.require(POINT, "x")));
        assertEquals(0, made.get());
        IntStream.range(0, 100)
                .parallel()
                .forEach(
                        i -> assertSame(exporter, extensions.require(POINT, "x").instance()));
        assertEquals(1, made.get());
    }

    private void assertLeftOut(String element, String words) {
        contribute("org.bad", element + "<exporter id='good' " + COMPLETE + "/>");
        Extensions extensions = Extensions.from(registry);
        assertEquals(List.of("good"), extensions.ids(POINT));
        assertEquals(1, extensions.problems().size());
        String cause = extensions.problems().get(0).cause();
        assertTrue(cause.contains("org.bad") && cause.contains(words), cause);
    }

    private void contribute(String bundle, String elements) {
        install(bundle, "<extension point='" + POINT.id() + "'>" + elements + "</extension>");
    }

    private void install(String bundle, String content) {
        byte[] xml = ("<plugin>" + content + "</plugin>").getBytes(StandardCharsets.UTF_8);
        assertTrue(registry.addContribution(
                new ByteArrayInputStream(xml),
                ContributorFactorySimple.createContributor(bundle),
                false,
                bundle,
                null,
                token));
    }
}
