#!/bin/sh
# Stands in for com0com's setupc, with its habits. Its pairs are the lines of the file "ports" in its working folder.
[ -f com0com.inf ] || { echo "com0com.inf not found"; exit 1; }
[ "$1" = --silent ] || exec sleep 600 # the prompt, or a dialog
shift
touch ports
busy() { echo COM1; echo COM20; grep -o 'COM[0-9][0-9]*' ports; }

case "$1" in
list) sort -r ports | sed 's/^/       /; s/$/\r/' ;;
busynames) busy | sed 's/$/\r/' ;;
install)
  for end in "$2" "$3"; do
    name=${end#PortName=}
    busy | grep -qx "${name%%,*}" && exec sleep 600 # the dialog about a name in use
  done
  number=0
  while grep -q "^CNCA$number " ports; do number=$((number + 1)); done
  printf 'CNCA%s %s\nCNCB%s %s\n' "$number" "$2" "$number" "$3" >>ports
  ;;
remove) sed -i "/^CNC[AB]$2 /d" ports ;;
*) echo "Invalid command"; exit 1 ;;
esac
