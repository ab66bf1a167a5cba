export default function Loading() {
  return <p>Loading the route</p>;
}
