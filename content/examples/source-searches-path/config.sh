echo "the project's config"
