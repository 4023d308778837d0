echo "some tool's config"
