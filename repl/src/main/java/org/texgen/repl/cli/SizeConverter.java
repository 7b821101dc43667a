package org.texgen.repl.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.image.Size;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code W} or {@code WxH}, for every option whose type is {@link Size}. */
final class SizeConverter implements ITypeConverter<Size> {
    private static final Pattern SIZE = Pattern.compile("0*([1-9]\\d{0,8})(?:[xX]0*([1-9]\\d{0,8}))?");

    @Override
    public Size convert(String text) {
        Matcher matcher = SIZE.matcher(text);
        if (!matcher.matches()) {
            throw new TypeConversionException("'" + text + "' is not a size such as 512 or 1920x1080");
        }
        int width = Integer.parseInt(matcher.group(1));
        return new Size(width, matcher.group(2) == null ? width : Integer.parseInt(matcher.group(2)));
    }
}
