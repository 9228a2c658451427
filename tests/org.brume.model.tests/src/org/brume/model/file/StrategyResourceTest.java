package org.brume.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.brume.model.key.Key;
import org.brume.model.key.Keys;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.Strategy;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrategyResourceTest {
    private static final String TYPED = "format = 1\n# Z\u00fcrich\nmask = 12.5\nmeteo = rinex,standard\n";

    private final Resource resource = new StrategyResourceFactory().createResource(URI.createFileURI("my.brume"));

    @Test
    void omittedKeysTakeTheDefaultsAndAreAllWritten() throws IOException {
        Strategy strategy = load(TYPED);
        assertEquals(12.5, strategy.getMask());
        assertEquals(
                List.of("vmf3", "vmf1", "gpt3", "gpt2", "gmf"),
                strategy.getMapping().stream().map(Choice::getId).toList());
        List<String> keys = saved().lines().map(line -> line.split(" = ")[0]).toList();
        assertEquals("format", keys.get(0));
        assertEquals(Keys.all().stream().map(Key::name).toList(), keys.subList(1, keys.size()));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "ISO-8859-1,false"})
    void readsEveryEncoding(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TYPED).getBytes(Charset.forName(charset));
        assertEquals(12.5, load(bytes).getMask());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format=1\r\nmask=12.5\r\nmeteo=rinex,standard",
                "format=1\rmask=12.5\rmeteo=rinex standard\r\u001a",
                "\n\n\tformat\t=\t1\n\n  Mask\u00a0= 12,5 # deg\nMETEO = rinex, standard,\n",
                "format = \"1\"\nmask = '12.5' # quoted\nmeteo = \u201crinex; standard\u201d\n"
            })
    void readsTypingHabits(String text) throws IOException {
        Strategy strategy = load(text);
        assertEquals(12.5, strategy.getMask());
        assertEquals(
                List.of("rinex", "standard"),
                strategy.getMeteo().stream().map(Choice::getId).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,50", "", " padded ", "a #b", "#", "\"quoted\"", "it's", "C:\\grids\\a=b", "\u00e9"})
    void keepsAnyParameterOfAnAbsentPlugIn(String value) throws IOException {
        load("format = 1\nmapping.VMF-3.Grid = x\nmapping = VMF-3\n")
                .getMapping()
                .get(0)
                .getParameters()
                .put("Grid", value);
        String text = saved();
        resource.unload();
        Choice mapping = load(text).getMapping().get(0);
        assertEquals("VMF-3", mapping.getId());
        assertEquals(Map.of("Grid", value), mapping.getParameters().map());
        assertEquals(text, saved());
    }

    @Test
    void keepsAValueOutOfRangeForCorrection() throws IOException {
        assertEquals(99, load("format = 1\nmask = 99\n").getMask());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format = 1~mask = 8~~MASK = 8     | 4 | already set in line 2
            format = 2~future = yes           | 1 | later version of Brume
            format = one                      | 1 | no format "one"
            mask = 8                          | 1 | first entry is not the format
            <?xml version="1.0"?>~<a/>        | 1 | not the start of a strategy
            ~# nothing                        | 0 | no entries
            format = 1~mask: 8                | 2 | key = value
            format = 1~mask =                 | 2 | mask has no value
            format = 1~mask = "8              | 2 | quotation marks
            format = 1~mask = "8" 5           | 2 | quotation marks
            format = 1~maks = 8               | 2 | Did you mean mask?
            format = 1~estimator = batch,a    | 2 | not one id
            format = 1~meteo = gpt,GPT        | 2 | listed twice
            format = 1~meteo = ,              | 2 | Give one id or several
            format = 1~estimator.other.a = 1  | 2 | but estimator is batch
            """)
    void namesFileLineAndCause(String lines, int line, String words) {
        IOException failure = assertThrows(IOException.class, () -> load(lines.replace('~', '\n')));
        assertTrue(failure.getMessage().startsWith("my.brume"), failure.getMessage());
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
        assertEquals(
                List.of(line),
                resource.getErrors().stream().map(Resource.Diagnostic::getLine).toList());
        assertEquals(List.of(), resource.getContents());
    }

    @Test
    void refusesToGuessTheCodePageOfAValue() {
        byte[] bytes = "format = 1\nmapping.gmf.file = Z\u00fcrich\n".getBytes(StandardCharsets.ISO_8859_1);
        assertTrue(
                assertThrows(IOException.class, () -> load(bytes)).getMessage().contains("Save the file as UTF-8"));
    }

    private Strategy load(String text) throws IOException {
        return load(text.getBytes(StandardCharsets.UTF_8));
    }

    private Strategy load(byte[] bytes) throws IOException {
        resource.load(new ByteArrayInputStream(bytes), Map.of());
        return (Strategy) resource.getContents().get(0);
    }

    private String saved() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, Map.of());
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
