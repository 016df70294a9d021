"""A client for rust-analyzer, over the language server protocol."""

import json
import re
import subprocess
import threading

# The whole session takes a few minutes. A server that hangs is killed, which ends the wait for it.
PATIENCE_SECONDS = 900

SETTINGS = {
    "checkOnSave": False,
    "cachePriming": {"enable": False},
    "completion": {"autoimport": {"enable": False}},
    "diagnostics": {"experimental": {"enable": True}},
    "files": {"watcher": "client"},
    "hover": {"documentation": {"enable": False}},
}

CONTENT_MODIFIED, SERVER_CANCELLED = -32801, -32802


class Server:
    """A server that has loaded the project in `root`. Use it in a `with` statement."""

    def __init__(self, root):
        self.root, self.last_id = root, 0

    def __enter__(self):
        self.process = subprocess.Popen(
            ["rust-analyzer"], cwd=self.root, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        self.watchdog = threading.Timer(PATIENCE_SECONDS, self.process.kill)
        self.watchdog.daemon = True
        self.watchdog.start()
        capabilities = {
            "general": {"positionEncodings": ["utf-32"]},
            "workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True}},
            "textDocument": {"diagnostic": {}},
            "experimental": {"serverStatusNotification": True},
        }
        self.ask(
            "initialize",
            rootUri=self.root.as_uri(),
            capabilities=capabilities,
            initializationOptions=SETTINGS,
        )
        self.send(method="initialized", params={})
        while True:
            message = self.receive()
            if message.get("method") == "experimental/serverStatus" and message["params"]["quiescent"]:
                if message["params"]["health"] != "ok":
                    self.__exit__()
                    raise RuntimeError(f"the project did not load: {message['params']}")
                return self

    def __exit__(self, *_):
        self.watchdog.cancel()
        self.process.kill()
        self.process.wait()

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self):
        length = None
        while line := self.process.stdout.readline().strip():
            if line.startswith(b"Content-Length:"):
                length = int(line.split(b":")[1])
        if length is None:
            raise RuntimeError("rust-analyzer has stopped")
        message = json.loads(self.process.stdout.read(length))
        if "method" in message and "id" in message:
            self.send(id=message["id"], result=None)
        return message

    def ask(self, method, **params):
        self.last_id += 1
        self.send(id=self.last_id, method=method, params=params)
        message = self.receive()
        while "method" in message or message.get("id") != self.last_id:
            message = self.receive()
        if "error" not in message:
            return message["result"]
        if message["error"]["code"] in (CONTENT_MODIFIED, SERVER_CANCELLED):
            return self.ask(method, **params)
        raise RuntimeError(f"{method}: {message['error']}")

    def ask_at(self, method, path, line, column):
        position = {"line": line, "character": column}
        return self.ask(method, textDocument={"uri": path.as_uri()}, position=position)

    def hover(self, *place):
        answer = self.ask_at("textDocument/hover", *place)
        return answer["contents"]["value"] if answer else ""

    def completions(self, *place):
        answer = self.ask_at("textDocument/completion", *place) or {"items": []}
        return {re.match(r"\w*", item["label"])[0] for item in answer["items"]}

    def errors(self, path):
        """The line and the text of each error that the editor would show."""
        report = self.ask("textDocument/diagnostic", textDocument={"uri": path.as_uri()})
        errors = (item for item in report["items"] if item.get("severity") == 1)
        return [(item["range"]["start"]["line"], item["message"]) for item in errors]
