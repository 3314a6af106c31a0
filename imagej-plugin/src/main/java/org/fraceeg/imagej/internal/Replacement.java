package org.fraceeg.imagej.internal;

import ij.gui.GenericDialog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.ResultFolders;
import org.fraceeg.host.command.Command;

/** Asks before a command that was started from its dialog replaces any files. */
final class Replacement {
  private static final String MODEL = "model";

  private Replacement() {}

  /** Settles what happens to earlier results in the folder, and to a model. False on Cancel. */
  static boolean settle(Form form, Command command) {
    String out = Common.OUT.name();
    boolean savesModel = command.input() == Command.Input.TABLE && !form.get(MODEL).isEmpty();
    if (savesModel || !form.get(out).isEmpty()) {
      form.willWrite();
    }
    Predicate<Path> occupied =
        folder ->
            ResultFolders.isOccupied(folder, command)
                || (savesModelIn(command, form)
                    && Files.exists(folder.resolve(ResultFolders.MODEL)));
    return (form.get(out).isEmpty() || ask(form, out, occupied))
        && (!savesModel || ask(form, MODEL, Files::exists));
  }

  /** The same for the folder of a monitor. */
  static boolean settleMonitor(Form form) {
    String out = Common.OUT.name();
    if (form.get(out).isEmpty()) {
      return true;
    }
    form.willWrite();
    return ask(form, out, ResultFolders::isOccupiedForMonitor);
  }

  /** Whether it puts a model into its folder, for want of another place. */
  private static boolean savesModelIn(Command command, Form form) {
    return form.get(MODEL).isEmpty()
        && Options.of(command.parameters()).parameter(MODEL).isPresent()
        && command.input() == Command.Input.TABLE;
  }

  private static boolean ask(Form form, String key, Predicate<Path> occupied) {
    Path path = Disk.path(form.get(key));
    if (!occupied.test(path)) {
      return true;
    }
    Path fresh = beside(path.toAbsolutePath().normalize(), key.equals(MODEL));
    GenericDialog dialog = new GenericDialog(form.title() + ": earlier results");
    dialog.addMessage(
        Host.wrap(
            "There are earlier results in "
                + Words.printable(path.toString())
                + ". You can keep them, and write the new ones to "
                + Words.printable(Disk.name(fresh))
                + " beside them. Or you can replace them."));
    dialog.enableYesNoCancel("Keep both", "Replace");
    dialog.addHelp(
        FormPage.html(
            "Replace removes only files of the names that this command writes. It also uses the"
                + " features that are stored in the folder, so a second question is answered fast.",
            "Keep both leaves everything as it is, and writes under a new name."));
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      return false;
    } else if (dialog.wasOKed()) {
      form.put(key, fresh.toString());
    } else {
      form.put(Common.OVERWRITE.name(), "true");
    }
    return true;
  }

  /** The first name with a number that nothing has. A file keeps its ending. */
  private static Path beside(Path path, boolean file) {
    String stem = file ? Disk.stem(path) : Disk.name(path);
    String ending = Disk.name(path).substring(stem.length());
    Path fresh = path;
    for (int number = 2; Files.exists(fresh); number++) {
      fresh = path.resolveSibling(stem + "-" + number + ending);
    }
    return fresh;
  }
}
