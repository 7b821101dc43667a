import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes each licence text that THIRD-PARTY.md links to, from the SPDX License List in SPDX's own jar. */
final class LicenseTexts {
    private static final Pattern LINK = Pattern.compile("licenses/texts/([\\w.-]+)\\.txt");

    /** Takes THIRD-PARTY.md and the jar, and writes below the working directory. */
    public static void main(String[] arguments) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[1]))) {
            for (Matcher link = LINK.matcher(Files.readString(Path.of(arguments[0]))); link.find(); ) {
                String entry = Files.readString(jar.getPath("resources/stdlicenses", link.group(1) + ".json"));
                Path file = Path.of(link.group());
                Files.createDirectories(file.getParent());
                Files.writeString(
                        file,
                        JsonParser.parseString(entry)
                                .getAsJsonObject()
                                .get("licenseText")
                                .getAsString());
            }
        }
    }
}
