package org.shopwright.cli;

/** How a command prints an answer that is no schedule. */
enum AnswerFormat {
  TEXT,
  JSON
}
