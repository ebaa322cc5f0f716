# Turns tenua-stats' CSV into a Markdown table of `row` against `column`. Where several lines fall
# into one cell, as the sizes of a family do, the last one stands.

function shown(    text) {
  text = $(place[value])
  gsub(/"/, "", text)
  if (value == "growth") {
    if (text != "unclear" || $(place["exponent"]) == "") return text
    return sprintf("size^%.1f", $(place["exponent"]))
  }
  if (text == "") return "no answer"
  text /= 1000
  return sprintf(text < 10 ? "%.2f" : text < 100 ? "%.1f" : "%.0f", text)
}

NR == 1 {
  for (field = 1; field <= NF; field++) place[$field] = field
  next
}

{
  r = $(place[row])
  c = $(place[column])
  if (!(r in has_row)) rows[has_row[r] = ++row_count] = r
  if (!(c in has_column)) columns[has_column[c] = ++column_count] = c
  cell[r, c] = shown()
}

END {
  head = "| " row " |"
  rule = "|---|"
  for (j = 1; j <= column_count; j++) {
    head = head " " columns[j] " |"
    rule = rule (value == "growth" ? "---|" : "--:|")
  }
  print head "\n" rule
  for (i = 1; i <= row_count; i++) {
    line = "| " rows[i] " |"
    for (j = 1; j <= column_count; j++) line = line " " cell[rows[i], columns[j]] " |"
    print line
  }
}
