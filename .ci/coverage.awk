# Merges Cobertura reports, and fails if less than `least` percent of the lines of src ran.
function attribute(name) {
  match($0, " " name "=\"[^\"]*\"")
  return substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 4)
}

/<package / { package = attribute("name") }

# Each report has its own root folder, so a file is known by its package and base name.
/<class / { file = attribute("filename"); sub(/.*[\/\\]/, "", file) }

/<line / && file !~ /\.g\.cs$/ { hits[package, file, attribute("number")] += attribute("hits") }

END {
  for (line in hits) { total++; if (hits[line] > 0) covered++ }
  percent = total ? 100 * covered / total : 0
  printf "Line coverage of src: %.1f%% (%d of %d lines; at least %d%% is required)\n", percent, covered, total, least
  exit percent < least
}
