eval "${TARGETS-}"

echo "  ${#targets[@]} targets"
for target in "${targets[@]}"; do
  echo "  <$target>"
done
