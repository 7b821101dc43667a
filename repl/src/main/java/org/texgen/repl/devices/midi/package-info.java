/** Internal. MIDI inputs: their controls, notes and clock. */
@NullMarked
package org.texgen.repl.devices.midi;

import org.jspecify.annotations.NullMarked;
