/** 3D models from OBJ and STL files. */
@NullMarked
package dev.edgewalk.formats.model;

import org.jspecify.annotations.NullMarked;
