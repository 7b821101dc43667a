/** Internal. The live inputs: MIDI, OSC and audio. */
@NullMarked
package org.texgen.repl.devices;

import org.jspecify.annotations.NullMarked;
