#!/bin/sh
# Usage: weave.sh PROGRAM FOLDER ENDING…
# Weaves the books, the slides and the exercise sheet into FOLDER.
set -eu
program=$1
folder=$2
shift 2
here=$(dirname "$0")
mkdir -p "$folder"
for ending in "$@"; do
    for language in cs sk hu en; do
        "$program" weave "$here/$language/book.md" --allow "$here/../src" --allow "$here/examples" \
            -o "$folder/book-$language.$ending"
    done
    "$program" weave "$here/examples/sheet.md" -o "$folder/sheet-teacher.$ending"
    "$program" weave "$here/examples/sheet.md" --students -o "$folder/sheet-students.$ending"
    if [ "$ending" != md ]; then
        "$program" weave "$here/examples/slides.md" --slides -o "$folder/slides.$ending"
    fi
done
