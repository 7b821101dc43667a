package org.texgen.repl.cli;

import org.texgen.core.image.Size;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code W} or {@code WxH}, for every option whose type is {@link Size}. */
final class SizeConverter implements ITypeConverter<Size> {
    @Override
    public Size convert(String text) {
        return Size.parse(text)
                .orElseThrow(
                        () -> new TypeConversionException("'" + text + "' is not a size such as 512 or 1920x1080"));
    }
}
