package org.shopwright.engine.internal.serial;

/** What a step does on a machine that takes loads. */
enum Loading {
  /** It joins a load if it ends no later for that, and the load need not wait for it. */
  IF_FREE,

  /** It joins a load if it can at all, and the machine's last load waits for it. */
  JOIN,

  /** It begins a load. */
  BEGIN
}
