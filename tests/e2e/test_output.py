"""Floods, large outputs and the progress line."""

import re

import nbformat
from nbclient import NotebookClient

from harness import ENDLESS

LIMIT = 5 * 2**20


def test_a_flood_of_lines_arrives_whole_and_in_batches(kernel):
    reply = kernel.run("for k in 1..100000 do print(k) end")
    assert reply.printed.split() == [str(k) for k in range(1, 100_001)]
    assert len(reply.messages) < 1000


def test_printed_text_arrives_while_the_cell_still_runs(kernel):
    assert kernel.wait_for(kernel.send('print("early"); ' + ENDLESS), "stream")["text"] == "early\n"


def test_output_ends_at_the_limit_but_the_cell_does_not(kernel):
    line = "x" * 1023
    reply = kernel.run(f'n = 0; for k in 1..20000 do print("{line}"); n = n + 1 end; n')
    *lines, notice = reply.printed.splitlines()
    assert lines == [line] * (LIMIT // 1024)
    assert "limit" in notice
    assert {output["name"] for output in reply.of_type("stream")} == {"stdout"}
    assert reply.value == "20000"
    assert kernel.run('print("again")').printed == "again\n"


def test_displays_count_towards_the_limit(kernel):
    reply = kernel.run(f's = "{"x" * 100_000}"' + "; s" * 100 + "; 7")
    assert len(reply.of_type("display_data")) == LIMIT // 100_500
    assert "limit" in reply.printed
    assert reply.value == "7"


def test_a_large_message_arrives_whole(kernel):
    text = "x" * 1_000_000
    assert kernel.value(f's = "{text}"; [s, s, s, s]') == "[" + ", ".join([f'"{text}"'] * 4) + "]"


def test_the_progress_line_updates_in_place_and_is_removed(kernel):
    request = kernel.send(ENDLESS)
    line = kernel.wait_for(request, "display_data")
    update = kernel.wait_for(request, "update_display_data")
    assert re.fullmatch(r"Working… \d+ s", line["data"]["text/plain"])
    assert update["transient"] == line["transient"]
    kernel.manager.interrupt_kernel()
    assert [output["output_type"] for output in kernel.collect(request).outputs] == ["error"]


def test_below_other_output_the_progress_line_is_emptied(kernel):
    request = kernel.send('print("kept"); ' + ENDLESS)
    kernel.wait_for(request, "display_data")
    kernel.manager.interrupt_kernel()
    reply = kernel.collect(request)
    assert (reply.printed, reply.bundles) == ("kept\n", [{"text/plain": ""}])


def test_a_saved_notebook_keeps_no_progress_line():
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(ENDLESS)])

    class StopsOnProgress(NotebookClient):
        def process_message(self, message, cell, index):
            if message["msg_type"] == "display_data":
                self.kc.control_channel.send(self.kc.session.msg("interrupt_request", {}))
            return super().process_message(message, cell, index)

    StopsOnProgress(notebook, kernel_name="sunzi", allow_errors=True, timeout=60).execute()
    assert [output.output_type for output in notebook.cells[0].outputs] == ["error"]
