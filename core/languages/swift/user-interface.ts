// SwiftUI, UIKit and AppKit. An extension of `View` or `UIView` is found only through these bases and results.
const words = (text: string): string => text.trim().replace(/\s+/g, " ");

const VIEWS = words(`
  Text Image Label Button Link Menu Toggle Picker DatePicker ColorPicker Slider Stepper TextField SecureField TextEditor
  VStack HStack ZStack LazyVStack LazyHStack LazyVGrid LazyHGrid Grid GridRow Group GroupBox Section Form List Table
  ScrollView ScrollViewReader GeometryReader NavigationStack NavigationView NavigationSplitView NavigationLink TabView
  Spacer Divider EmptyView AnyView ProgressView AsyncImage Color LinearGradient RadialGradient Canvas ShareLink
  DisclosureGroup LabeledContent ContentUnavailableView ViewThatFits TimelineView ControlGroup`);

const MODIFIERS = words(`
  padding frame fixedSize offset position layoutPriority zIndex aspectRatio scaledToFit scaledToFill scaleEffect
  rotationEffect rotation3DEffect background overlay border mask clipped clipShape cornerRadius contentShape shadow blur
  opacity hidden blendMode saturation brightness foregroundColor foregroundStyle tint accentColor font fontWeight
  fontDesign bold italic underline strikethrough monospaced monospacedDigit lineLimit lineSpacing truncationMode
  multilineTextAlignment minimumScaleFactor textCase textSelection imageScale symbolRenderingMode symbolVariant
  symbolEffect resizable renderingMode fill stroke strokeBorder trim buttonStyle buttonBorderShape labelStyle listStyle
  pickerStyle toggleStyle textFieldStyle menuStyle formStyle tabViewStyle progressViewStyle controlSize labelsHidden
  listRowBackground listRowInsets listRowSeparator listSectionSeparator scrollContentBackground scrollIndicators
  scrollDisabled scrollDismissesKeyboard scrollPosition scrollTargetLayout scrollTargetBehavior navigationTitle
  navigationBarTitle navigationBarTitleDisplayMode navigationBarHidden navigationBarBackButtonHidden navigationBarItems
  navigationDestination toolbar toolbarBackground tabItem tag id badge sheet fullScreenCover popover alert contextMenu
  confirmationDialog swipeActions refreshable searchable fileImporter fileExporter presentationDetents
  presentationBackground presentationCornerRadius presentationDragIndicator interactiveDismissDisabled onAppear
  onDisappear task onSubmit onTapGesture onLongPressGesture onHover onOpenURL onDelete onMove onDrag onDrop gesture
  simultaneousGesture highPriorityGesture allowsHitTesting disabled focused focusable keyboardShortcut keyboardType
  textContentType textInputAutocapitalization autocapitalization autocorrectionDisabled disableAutocorrection submitLabel
  animation transition contentTransition matchedGeometryEffect environment environmentObject modelContainer modifier
  preference onPreferenceChange preferredColorScheme dynamicTypeSize ignoresSafeArea edgesIgnoringSafeArea safeAreaInset
  safeAreaPadding containerRelativeFrame alignmentGuide coordinateSpace compositingGroup drawingGroup redacted help
  hoverEffect glassEffect sensoryFeedback accessibilityLabel accessibilityHint accessibilityValue accessibilityHidden
  accessibilityElement accessibilityIdentifier accessibilityAddTraits accessibilityRemoveTraits accessibilityAction
  accessibilityActions`);

export const USER_INTERFACE = `
View
  ${MODIFIERS}(): View
  onChange<V>(V, (V, V) => ?): View
  onReceive<V>(Publisher<V>, (V) => ?): View
${VIEWS} Content Shape UIViewRepresentable NSViewRepresentable UIViewControllerRepresentable : View
Rectangle RoundedRectangle Circle Capsule Ellipse Path : Shape
ForEach<E> : View
  @new(Sequence<E>, (E) => ?)
Binding State<V>
  wrappedValue: V
Published<V>
  projectedValue: Publisher<V>
withAnimation withTransaction()
UIResponder NSResponder : NSObject
UIView UIViewController : UIResponder
  view superview: UIView
  subviews: Array<UIView>
  navigationController: UINavigationController
UIApplication : UIResponder
  shared: UIApplication
UIControl UILabel UIImageView UIScrollView UIStackView UIWindow UITableViewCell UICollectionViewCell : UIView
  contentView: UIView
UIButton UITextField UISwitch UISlider UISegmentedControl : UIControl
UITableView UICollectionView UITextView : UIScrollView
UINavigationController UITabBarController UITableViewController UICollectionViewController : UIViewController
UIAlertController UISplitViewController UIHostingController : UIViewController
NSView NSViewController NSWindow NSWindowController : NSResponder
NSControl NSScrollView NSStackView NSTextView : NSView
NSButton NSTextField NSImageView NSTableView : NSControl
`;
