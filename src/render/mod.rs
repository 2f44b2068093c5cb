//! A document as text, HTML, LaTeX or Markdown.
