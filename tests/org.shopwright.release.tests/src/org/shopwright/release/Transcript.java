package org.shopwright.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One frozen use of the command; docs/compatibility.md has the notation.
 *
 * @param place the file and line where it stands
 * @param details the lines below the command, each with its sign in front
 */
record Transcript(String place, String command, int status, List<String> details) {
  private static final Pattern COMMAND = Pattern.compile("shop(.*) => (\\d+)");
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|\\S+");

  static List<Transcript> read(Path file) throws IOException {
    List<Transcript> transcripts = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String place = file.getFileName() + ":" + (i + 1);
      Matcher command = COMMAND.matcher(line);
      if (command.matches()) {
        int status = Integer.parseInt(command.group(2));
        transcripts.add(new Transcript(place, command.group(1), status, new ArrayList<>()));
      } else if (line.matches("[<>!@] .*")) {
        transcripts.get(transcripts.size() - 1).details().add(line);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        throw new IOException(place + " is no line of a transcript: " + line);
      }
    }
    return transcripts;
  }

  List<String> arguments() {
    return ARGUMENT
        .matcher(command)
        .results()
        .map(argument -> argument.group(1) == null ? argument.group() : argument.group(1))
        .toList();
  }

  /** Returns the details that have this sign, without it. */
  List<String> lines(char sign) {
    return details.stream().filter(d -> d.charAt(0) == sign).map(d -> d.substring(2)).toList();
  }
}
