package org.shopwright.report.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.report.format.AtomicFile;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinkAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    AtomicFile.write(link, "new".getBytes(UTF_8));
    assertThat(file).hasContent("new");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void failureLeavesNoDraftAndLosesNothing() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken"));
    Path inside = Files.writeString(taken.resolve("kept"), "kept");
    assertThatIOException().isThrownBy(() -> AtomicFile.write(taken, new byte[1]));
    assertThat(folder.toFile().list()).containsExactly("taken");
    assertThat(inside).hasContent("kept");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void hardLinksStayOneFile() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), "the old text");
    Path other = Files.createLink(folder.resolve("other.csv"), file);
    AtomicFile.write(file, "new".getBytes(UTF_8));
    assertThat(other).hasContent("new");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDanglingLinkGetsItsFileAndACircleIsRefused() throws IOException {
    Path inner = Files.createSymbolicLink(folder.resolve("inner"), Path.of("plan.csv"));
    Path outer = Files.createSymbolicLink(folder.resolve("outer"), inner);
    AtomicFile.write(outer, "new".getBytes(UTF_8));
    assertThat(outer).isSymbolicLink();
    assertThat(folder.resolve("plan.csv")).hasContent("new");

    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertThatIOException().isThrownBy(() -> AtomicFile.write(circle, new byte[1]));
    assertThat(circle).isSymbolicLink();
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void ownerAndGroupStay() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), "the old text");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    AtomicFile.write(file, "new".getBytes(UTF_8));
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid").values()).containsOnly(1234, 5678);
  }
}
