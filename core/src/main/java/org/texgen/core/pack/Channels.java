package org.texgen.core.pack;

import java.util.Locale;
import org.texgen.core.signal.Channel;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;

/** A device's channel as a list: a name, then what picks it. */
final class Channels {
    private Channels() {}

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
        Value first = Reel.at(list.items(), 1);
        double second = GraphReader.as(Num.class, Reel.at(list.items(), 2)).value();
        return switch (GraphReader.as(Word.class, list.get(0)).text()) {
            case "band" ->
                new Channel.AudioBand(GraphReader.as(Num.class, first).value(), second);
            case "cc" -> new Channel.MidiControl(within(first, 127), within(new Num(second), 16));
            case "note" -> new Channel.MidiNote(within(first, 127), within(new Num(second), 16));
            case "bend" -> new Channel.MidiBend(within(new Num(second), 16));
            case "osc" -> new Channel.Osc(GraphReader.as(Word.class, first).text(), within(new Num(second), 255));
            case "x" -> Channel.Mouse.X;
            case "y" -> Channel.Mouse.Y;
            case "down" -> Channel.Mouse.DOWN;
            case "level" -> Channel.Audio.LEVEL;
            case "onset" -> Channel.Audio.ONSET;
            default -> throw Reel.damaged("it reads a device of no known kind");
        };
    }

    private static int within(Value value, int most) {
        double number = GraphReader.as(Num.class, value).value();
        if (!(number >= 0 && number <= most)) {
            throw Reel.damaged("a device's number is out of range");
        }
        return (int) number;
    }
}
