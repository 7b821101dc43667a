package org.texgen.core.pack;

import static org.texgen.core.pack.Damage.as;
import static org.texgen.core.pack.Damage.at;
import static org.texgen.core.pack.Damage.damaged;

import java.util.Locale;
import org.texgen.core.signal.Channel;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;

/** A device's channel as a list: a name, then what picks it. */
final class DeviceChannels {
    private DeviceChannels() {}

    static Tuple toList(Channel channel) {
        if (channel instanceof Channel.AudioBand band) {
            return list("band", new Num(band.lowHz()), band.highHz());
        }
        if (channel instanceof Channel.MidiControl control) {
            return list("cc", new Num(control.number()), control.channel());
        }
        if (channel instanceof Channel.MidiNote note) {
            return list("note", new Num(note.number()), note.channel());
        }
        if (channel instanceof Channel.MidiBend bend) {
            return list("bend", Num.ZERO, bend.channel());
        }
        if (channel instanceof Channel.Osc osc) {
            return list("osc", new Word(osc.address()), osc.index());
        }
        return list(((Enum<?>) channel).name().toLowerCase(Locale.ROOT), Num.ZERO, 0);
    }

    private static Tuple list(String name, Value first, double second) {
        return Tuple.of(new Word(name), first, new Num(second));
    }

    static Channel fromList(Tuple list) {
        Value first = at(list.items(), 1);
        Num second = as(Num.class, at(list.items(), 2));
        return switch (as(Word.class, list.get(0)).text()) {
            case "band" -> new Channel.AudioBand(as(Num.class, first).value(), second.value());
            case "cc" -> new Channel.MidiControl(within(first, 127), within(second, 16));
            case "note" -> new Channel.MidiNote(within(first, 127), within(second, 16));
            case "bend" -> new Channel.MidiBend(within(second, 16));
            case "osc" -> new Channel.Osc(as(Word.class, first).text(), within(second, 255));
            case "x" -> Channel.Mouse.X;
            case "y" -> Channel.Mouse.Y;
            case "down" -> Channel.Mouse.DOWN;
            case "level" -> Channel.Audio.LEVEL;
            case "onset" -> Channel.Audio.ONSET;
            default -> throw damaged("it reads a device of no known kind");
        };
    }

    private static int within(Value value, int most) {
        double number = as(Num.class, value).value();
        if (!(number >= 0 && number <= most)) {
            throw damaged("a device's number is out of range");
        }
        return (int) number;
    }
}
