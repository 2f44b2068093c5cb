"""Jupyter's own test suite for kernels."""

import jupyter_kernel_test


class TestConformance(jupyter_kernel_test.KernelTests):
    kernel_name = "sunzi"
    language_name = "sunzi"
    file_extension = ".sunzi"

    code_hello_world = 'print("hello, world")'
    code_generate_error = "1 mod 0"
    code_execute_result = [
        {"code": "2^10 mod 7", "result": "2"},
        {"code": "gcd(35, 126)", "result": "7"},
        {"code": "[3]_8 * [5]_8", "result": "[7]_8"},
    ]
    code_display_data = [
        {"code": "bezout(35, 126)", "mime": "text/plain"},
        {"code": "solve x = 2 mod 3, x = 3 mod 5", "mime": "text/plain"},
    ]
    completion_samples = [{"text": "bezo", "matches": {"bezout"}}]
    code_inspect_sample = "bezout"
    complete_code_samples = ["1", "gcd(35, 126)", "for k in 1..3 do print(k) end"]
    incomplete_code_samples = ["gcd(35,", "1 +", "function f(n)\n  n + 1"]
    invalid_code_samples = ["gcd(35, 126))", "1 + * 2"]
    code_history_pattern = "gcd(3?, *"
    supported_history_operations = ("tail", "range", "search")

    # The language has no pager, no way to clear a cell, and nothing that writes to standard error.
    test_pager = test_clear_output = test_execute_stderr = None
