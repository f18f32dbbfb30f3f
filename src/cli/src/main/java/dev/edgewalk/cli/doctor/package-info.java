/** The command that checks a Raspberry Pi's set-up. */
@NullMarked
package dev.edgewalk.cli.doctor;

import org.jspecify.annotations.NullMarked;
