package org.texgen.core.image.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;

class SvgImageTest {
    private static final String START =
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' ";
    private static final String RED = START + "viewBox='0 0 1 1'><rect width='1' height='1' fill='red'/></svg>";

    private static SvgImage open(String text) {
        return new SvgImage(text.getBytes(UTF_8));
    }

    private static double coverage(Pixels pixels) {
        int width = pixels.size().width();
        return IntStream.range(0, (int) pixels.size().area())
                .mapToDouble(i -> pixels.get(i % width, i / width, 3))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        viewBox='0 0 4 4'                            | 0.5
        width='4' height='4'                         | 0.5
        width='9mm' height='9mm' viewBox='0 0 4 4'   | 0.5
        viewBox='0 0 4 4' preserveAspectRatio='none' | 1
        """)
    void itIsSharpAtAnySizeAndKeepsItsProportions(String attributes, double share) {
        Pixels pixels = open(START + attributes + "><circle cx='2' cy='2' r='2'/></svg>")
                .at(new Size(400, 200));

        assertThat(coverage(pixels)).isCloseTo(share * Math.PI / 4, within(0.002));
        assertThat(IntStream.range(0, 400)
                        .filter(x -> pixels.get(x, 60, 3) % 1 != 0)
                        .count())
                .isBetween(2L, 6L);
    }

    @Test
    void itOpensAsEditorsSaveIt() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(RED.getBytes(UTF_8));
        }
        String illustrator = """
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns "http://www.w3.org/2000/svg">]>
                <svg xmlns="&ns;" viewBox="0 0 1 1"><style>.a{fill:#f00}</style><switch><foreignObject requiredExtensions="x"/>
                <g><rect class="a" width="1" height="1"/></g><rect width="1" height="1"/></switch></svg>""";
        String declared = "\ufeff\r\n<?xml version='1.0' encoding='UTF-8'?>" + RED;
        for (byte[] file : List.of(
                zipped.toByteArray(), illustrator.getBytes(UTF_8), declared.getBytes(StandardCharsets.UTF_16LE))) {
            assertThat(SvgImage.isIn(file)).isTrue();
            SvgImage image = new SvgImage(file);
            assertThat(image.at(Size.square(2)).get(1, 1, 0)).isOne();
            assertThat(image.notes()).isEmpty();
        }
    }

    @Test
    void quotedLinksAndPrioritiesAreRead() {
        SvgImage image = open(START + """
                viewBox='0 0 2 2'><style>rect{opacity:0.5!important}</style>
                <clipPath id='c'><path d='M0 0h2v1h-1v1h-1z'/></clipPath>
                <rect width='2' height='2' clip-path='url("#c")'/></svg>""");

        assertThat(coverage(image.at(Size.square(8)))).isCloseTo(0.75 * 0.5, within(0.005));
    }

    @Test
    void onlyWhatIsInsideTheFileIsLoaded(@TempDir Path folder) throws IOException {
        byte[] png = ImageFiles.encode(open(RED).at(Size.square(2)), ImageFormat.PNG);
        Files.write(folder.resolve("a.png"), png);
        Files.writeString(folder.resolve("a.svg"), RED.replace("<rect", "<rect id='r'"));
        Files.writeString(folder.resolve("a.css"), "rect{fill:red!important}");
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            for (String place : List.of(
                    folder + "/",
                    folder.toUri().toString(),
                    "http://localhost:" + server.getAddress().getPort() + "/")) {
                SvgImage image = open(
                        ("<?xml-stylesheet href='@a.css'?><!DOCTYPE svg SYSTEM '@a.dtd' [<!ENTITY e SYSTEM '@a.svg'>]>"
                                        + START
                                        + "viewBox='0 0 1 1'><style>AT_IMPORT url(@a.css);</style>&e;<rect fill='none' width='1' height='1'/>"
                                        + "<image width='1' height='1' href='@a.png'/><image width='1' height='1' xlink:href='@a.svg'/>"
                                        + "<use href='@a.svg#r'/><path d='' fill='url(@a.svg#g)'/></svg>")
                                .replace("@", place)
                                .replace("AT_IMPORT", "@import"));

                assertThat(coverage(image.at(Size.square(2)))).isZero();
                assertThat(image.notes()).anyMatch(note -> note.contains(place + "a.png', which is not loaded"));
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
        String embedded = "<image width='1' height='1' href='data:image/png;base64,"
                + Base64.getMimeEncoder().encodeToString(png) + "'/>";
        assertThat(coverage(
                        open(START + "viewBox='0 0 1 1'>" + embedded + "</svg>").at(Size.square(2))))
                .isOne();
    }

    @Test
    void whatIsReplacedOrNotDrawnIsNoted() {
        SvgImage image = open(START
                + "viewBox='0 0 9 9'><text y='8' font-size='9' font-family='No Such'>H</text><foreignObject/></svg>");

        assertThat(coverage(image.at(Size.square(32)))).isBetween(0.1, 0.3);
        assertThat(image.notes())
                .hasSize(2)
                .anyMatch(note -> note.contains("foreignObject"))
                .anyMatch(note -> note.contains("DejaVu Sans stands in"));
    }

    @Test
    void aBadFileIsRefusedAndTheNextOneOpens() {
        String doubling = IntStream.range(1, 30)
                .mapToObj(i -> "<g id='g%d'><use href='#g%d'/><use href='#g%<d'/></g>".formatted(i, i - 1))
                .collect(Collectors.joining("", START + "><rect id='g0' width='1' height='1'/>", "</svg>"));

        assertThatThrownBy(() -> open(START + ">\n<g></svg>"))
                .hasMessageContaining("SVG image is damaged")
                .hasMessageContaining("line 2");
        assertThatThrownBy(() -> open(doubling)).isInstanceOf(UserError.class);
        assertThatThrownBy(() -> open(RED).at(Size.square(20_000))).hasMessageContaining("the limit");
        assertThat(coverage(open(RED).at(Size.square(2)))).isOne();
    }
}
