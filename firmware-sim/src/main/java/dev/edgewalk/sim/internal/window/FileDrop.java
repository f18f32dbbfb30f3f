package dev.edgewalk.sim.internal.window;

import dev.edgewalk.sim.internal.link.Input;
import dev.edgewalk.sim.internal.link.Link;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Hands the names of dropped files to a program that wants them; it is the one to read them. */
final class FileDrop extends DropTargetAdapter {
  private final Link link;

  FileDrop(Link link) {
    this.link = link;
  }

  @Override
  public void dragOver(DropTargetDragEvent event) {
    if (link.takesFiles && event.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
      event.acceptDrag(DnDConstants.ACTION_COPY);
    } else {
      event.rejectDrag();
    }
  }

  @Override
  public void drop(DropTargetDropEvent event) {
    if (!link.takesFiles) {
      event.rejectDrop();
      return;
    }
    // Never a move, after which a file manager would delete the file.
    event.acceptDrop(DnDConstants.ACTION_COPY);
    List<Path> files = filesOf(event);
    if (files.isEmpty()) {
      link.error.set("That is not a file on this computer; save it first, then drop the file.");
    } else {
      link.post(new Input.Drop(files));
    }
    event.dropComplete(!files.isEmpty());
  }

  private static List<Path> filesOf(DropTargetDropEvent event) {
    try {
      return event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files
          ? files.stream().map(file -> ((File) file).toPath()).toList()
          : List.of();
    } catch (UnsupportedFlavorException | IOException | InvalidPathException e) {
      return List.of();
    }
  }
}
