class Server {
  createNote(w: ResponseWriter, r: HttpRequest): void {
    const note = {} as Note;
    const result = new JsonDecoder(r.body).decode(note);
    if (result.isErr()) {
      httpError(w, result.error.message, StatusBadRequest);
      return;
    }
    const id = this.notes.insert(r.signal, note);
    if (id.isErr()) {
      this.log.error("insert failed", "err", id.error);
      httpError(w, "try again later", StatusInternalServerError);
      return;
    }
    w.writeHeader(StatusCreated);
    writeString(w, String(id.value));
  }
}

// assumed, line 1: Not in the snippet, so declared from how they are used: server, Note.