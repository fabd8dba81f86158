import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, memo } from 'react';
import './button.css';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'quiet';
  icon?: LucideIcon;
}

/** An icon is several components, and a drag renders the buttons beside the figures that it changes. */
const ButtonIcon = memo(function ButtonIcon({ icon: Icon }: { icon: LucideIcon }) {
  return <Icon size={15} aria-hidden />;
});

export function Button({ variant = 'plain', icon, className = '', children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button button-${variant} ${className}`} {...rest}>
      {icon && <ButtonIcon icon={icon} />}
      {children}
    </button>
  );
}
