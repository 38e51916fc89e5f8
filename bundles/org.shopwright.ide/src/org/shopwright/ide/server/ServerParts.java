package org.shopwright.ide.server;

import java.util.Collection;

/** What all open files share. */
record ServerParts(
    OpenDocuments documents,
    DiagnosticBoard board,
    ClientNotifier client,
    ServerThreads threads,
    Collection<OpenFile> open) {}
