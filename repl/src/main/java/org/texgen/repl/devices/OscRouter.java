package org.texgen.repl.devices;

import java.util.List;
import org.texgen.core.source.UserError;

/** Takes an OSC message to the signals and the overrides that it addresses. */
final class OscRouter {
    private static final String SET = "/set/";
    private static final int LONGEST_LIST = 4;

    private final OscValues values;
    private final DeviceHost host;
    private final OverrideQueue overrides;

    OscRouter(OscValues values, DeviceHost host, OverrideQueue overrides) {
        this.values = values;
        this.host = host;
        this.overrides = overrides;
    }

    /** Returns how many addresses it had to look at. */
    int route(OscMessage message) {
        String address = message.address();
        if (!OscPattern.isPattern(address)) {
            values.put(address, message.arguments());
            if (address.startsWith(SET)) {
                set(address.substring(SET.length()).replace('/', '.'), message.arguments());
            }
            return 1;
        }
        List<String> known = values.addresses();
        for (String candidate : known) {
            if (OscPattern.matches(address, candidate)) {
                values.put(candidate, message.arguments());
            }
        }
        return 1 + known.size() + (address.startsWith(SET) ? setMatching(message) : 0);
    }

    private int setMatching(OscMessage message) {
        String pattern = message.address().replace('.', '/');
        List<String> paths = List.copyOf(host.paths());
        for (String path : paths) {
            if (OscPattern.matches(pattern, SET + path.replace('.', '/'))) {
                set(path, message.arguments());
            }
        }
        return paths.size();
    }

    private void set(String path, List<Object> arguments) {
        overrides.offer(path, () -> {
            try {
                host.set(path, value(arguments));
            } catch (UserError e) {
                throw e.within("OSC " + SET + path);
            }
        });
    }

    private static Object value(List<Object> arguments) {
        if (arguments.size() == 1 && arguments.get(0) != OscMessage.Opaque.VALUE) {
            return arguments.get(0);
        }
        if (arguments.size() > 1
                && arguments.size() <= LONGEST_LIST
                && arguments.stream().allMatch(Double.class::isInstance)) {
            return arguments;
        }
        throw new UserError("send one to four finite numbers, a string, true or false");
    }
}
