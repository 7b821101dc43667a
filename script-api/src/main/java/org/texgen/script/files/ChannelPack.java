package org.texgen.script.files;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;

/** An image whose channels come from other maps, as in {@code mask=metallic,ao,height,1-roughness}. */
record ChannelPack(String name, List<Source> sources) {
    private static final Pattern SOURCE = Pattern.compile("(1\\s*-\\s*)?([^.\\s]+|\\d*\\.\\d+)(?:\\.([rgba]))?");

    /**
     * @param map the name of a map, or a number
     * @param channel null for its luma
     */
    record Source(String map, @Nullable String channel, boolean inverted) {
        boolean isNumber() {
            return map.matches("\\d*\\.?\\d+");
        }
    }

    static ChannelPack parse(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank()) {
            throw new UserError("write a name and its channels, as in mask=metallic,ao,height,1-roughness");
        }
        List<Source> sources =
                Stream.of(sides[1].split(",", -1)).map(ChannelPack::source).toList();
        if (sources.size() > 4) {
            throw new UserError("an image has four channels, not " + sources.size());
        }
        return new ChannelPack(sides[0].strip(), sources);
    }

    private static Source source(String text) {
        Matcher parts = SOURCE.matcher(text.strip());
        Source source = parts.matches() ? new Source(parts.group(2), parts.group(3), parts.group(1) != null) : null;
        if (source == null || (source.isNumber() && Double.parseDouble(source.map) > 1)) {
            throw new UserError("a channel is a map such as ao, 1-ao or albedo.a, or a number from 0 to 1, not '"
                    + text.strip() + "'");
        }
        return source;
    }

    /** The names of the maps that it reads. */
    List<String> maps() {
        return sources.stream()
                .filter(source -> !source.isNumber())
                .map(Source::map)
                .toList();
    }
}
