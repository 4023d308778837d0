"""Makes the shell blocks of a MkDocs site runnable: `hooks: [node_modules/bashlab/dist/cli/mkdocs.py]`.

Node reads the blocks, with the code that `bashlab test` uses.
"""

import json
import re
import shutil
import subprocess
from pathlib import Path

from mkdocs.exceptions import PluginError

FOLDER = "bashlab"

# A mark's paragraph, and after it either the start of a highlighter's box or a bare block.
MARKED_BLOCK = re.compile(
    r"(?:<p>)?bashlabmark(\d+)x(?:</p>)?\s*(?:(?:<p>)?(<div\b)|(<pre\b.*?</pre>))?", re.DOTALL
)

marks_by_page = {}


def run_node(script, *args, stdin=""):
    node = shutil.which("node")
    if not node:
        raise PluginError("Bashlab's hook needs Node.js, and there is no `node` on PATH.")
    command = [node, str(Path(__file__).with_name(script)), *args]
    result = subprocess.run(command, input=stdin.encode(), capture_output=True)
    if result.returncode != 0:
        raise PluginError(result.stderr.decode(errors="replace"))
    return result.stdout


def options_of(config):
    options = config["extra"].get("bashlab") or {}
    if not isinstance(options, dict) or not set(options) <= {"site", "mounts"} or len(options) > 1:
        raise PluginError("extra.bashlab takes either `site` or `mounts`.")
    return options


def on_config(config):
    site = options_of(config).get("site", FOLDER)
    config["extra_javascript"].append(site.rstrip("/") + "/embed.js")


def on_page_markdown(markdown, page, **_):
    if "```" not in markdown and "~~~" not in markdown:
        return markdown
    marked = json.loads(run_node("mkdocs.js", stdin=markdown))
    marks_by_page[page.file.src_uri] = marked["marks"]
    return marked["markdown"]


def on_page_content(html, page, **_):
    marks = marks_by_page.pop(page.file.src_uri, [])

    def mark_block(match):
        number, box, bare = match.groups()
        attribute = f'data-bashlab="{marks[int(number)]}"'
        if box:
            return f"<div {attribute}"
        return f'<div class="bashlab-block" {attribute}>{bare}</div>' if bare else ""

    return MARKED_BLOCK.sub(mark_block, html) if marks else html


def on_post_build(config):
    options = options_of(config)
    if "site" in options:
        return
    root = Path(config["config_file_path"]).parent
    mounts = [f"--mount={root / mount}" for mount in options.get("mounts", [])]
    run_node("main.js", "export", str(Path(config["site_dir"], FOLDER)), "--embed-only", *mounts)
