/** Internal. OSC: a packet goes from the server through the inbox and the router to a value or an override. */
@NullMarked
package org.texgen.repl.devices.osc;

import org.jspecify.annotations.NullMarked;
