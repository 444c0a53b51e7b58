#!/usr/bin/env bash
# Installs what `npm run check:engines` needs, and the Lottie player rlottie for `test:slow`, where there is apt and the right to use it.
set -euo pipefail

# Each is the names under which releases of Debian and Ubuntu have one program.
missing=()
command -v Xvfb > /dev/null || missing+=('xvfb')
command -v WebKitWebDriver > /dev/null || missing+=('webkit2gtk-driver webkitgtk-webdriver')
command -v "${FIREFOX_PATH:-firefox-esr}" firefox > /dev/null || missing+=('firefox-esr firefox')
[[ $(ldconfig -p 2> /dev/null) == *librlottie* ]] || missing+=('librlottie0-1 librlottie0.2 librlottie0')
[ ${#missing[@]} -gt 0 ] || exit 0

as_root=()
[ "$EUID" -eq 0 ] || as_root=(sudo --non-interactive)
if ! command -v apt-get > /dev/null || ! "${as_root[@]}" true; then
  echo "Cannot install ${missing[*]%% *} here. Install them as root, or the same programs with your package manager." >&2
  exit 2
fi
"${as_root[@]}" apt-get update --quiet

first_available() {
  for name in "$@"; do
    if apt-get install --simulate "$name" &> /dev/null; then
      echo "$name"
      return
    fi
  done
  echo "apt has none of: $*. Install that program in another way, then run this again." >&2
  return 2
}

packages=()
for names in "${missing[@]}"; do
  # shellcheck disable=SC2086 # One argument for each name.
  packages+=("$(first_available $names)")
done
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --yes --quiet "${packages[@]}"
