c = get_config()  # noqa: F821
c.CourseDirectory.course_id = "algebra"
c.ClearSolutions.code_stub = {"sunzi": '# YOUR CODE HERE\nassert false, "not answered yet"'}
