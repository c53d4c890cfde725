"""Full-context labels for HTS and Merlin. One table gives a format's writer, parser and questions."""

# The names stand apart from their layouts, which only a run that writes labels needs to build.
FULL_CONTEXT = ("hts", "falabrasil")
FORMATS = (*FULL_CONTEXT, "mono")
