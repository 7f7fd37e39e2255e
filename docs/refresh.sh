#!/bin/sh
# Rewrites the JSON Schemas, and the tables that end two pages, from the settings in the source.
set -eu
cd "$(dirname "$0")/.."
for pair in scenario:docs/scenario.md slot:docs/formats.md; do
  format=${pair%%:*}
  page=${pair#*:}
  ./nrsched schema "$format" >"schema/$format.schema.json"
  { sed '/^<!-- generated/q' "$page"; ./nrsched schema --markdown "$format"; } >"$page.new"
  mv "$page.new" "$page"
done
