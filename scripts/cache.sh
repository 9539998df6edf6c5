# Sourced by the scripts that keep downloads and builds outside the checkout.

cache=${CURRY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/php-curry}
mkdir -p "$cache"

# The machine's own Debian mirror.
debian_mirror() {
    [ -n "$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian')" ] || apt-get update -qq >&2 || true
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p | grep . || {
        echo "apt knows no Debian mirror on this machine." >&2
        return 1
    }
}
